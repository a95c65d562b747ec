"""The one reader of CSV files and workbooks, for trees, data tables and claims."""
