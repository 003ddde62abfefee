// Home lists only the recent months. Once it is shown, the server looks through the earlier ones.

const notices = document.getElementById("earlier");
if (notices) {
  const answer = await fetch(notices.dataset.url).catch(() => null);
  if (answer?.ok) notices.innerHTML = await answer.text();
}
