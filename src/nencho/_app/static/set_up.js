// The set-up's address names its visit, so that Back or a reload comes to the brand that it made.

const address = new URL(location.href);
address.pathname = "/setup";
address.searchParams.set("visit", document.getElementById("onward").dataset.id);
history.replaceState(history.state, "", address);
