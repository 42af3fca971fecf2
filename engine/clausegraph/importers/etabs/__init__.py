"""The tables that ETABS exports, from version 9 on."""
