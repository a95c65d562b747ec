"""The rules that judge a change rather than a tree."""
