"""From bytes to rows of cells. Nothing here knows what the rows mean."""
