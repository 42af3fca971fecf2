"""What users read: decided once in content/, and only drawn by writers/."""
