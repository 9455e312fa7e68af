"""A calculation in the forms that leave the page: a link, a file, a workbook, a letter."""
