"""What is said, as one document model that no format decides."""
