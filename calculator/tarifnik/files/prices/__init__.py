"""Price files and peak hours."""
