"""The app: the monthly routine in the browser, over the API."""
