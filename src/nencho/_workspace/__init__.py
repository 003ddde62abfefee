"""What the app does to a folder of specs, with no web page in it: drafts, previews, uploads and seals."""
