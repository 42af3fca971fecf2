"""Natural Resources Canada's hazard service. Nothing else uses the network."""
