// Posts to the server with its token, which is new at each start.

const words = JSON.parse(document.getElementById("words").textContent);
export const meta = (name, page = document) => page.querySelector(`meta[name="${name}"]`)?.content;
let token = meta("token");

function send(url, body, progress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.setRequestHeader("X-Nencho-Token", token);
    request.setRequestHeader("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
    if (progress) request.upload.onprogress = ({loaded, total}) => progress(loaded < total ? loaded / total : undefined);
    request.onloadend = () => resolve({message: words.offline, ...request.response, status: request.status});
    request.send(body instanceof Blob ? body : JSON.stringify(body));
  });
}

// Reads the token from a new copy of this page, as a reload would. Another workspace's is not taken.
async function renewToken() {
  try {
    const response = await fetch(location.pathname, {headers: {Accept: "text/html"}});
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (meta("workspace", page) === meta("workspace")) token = meta("token", page);
  } catch {
    // The server has stopped again.
  }
}

// Resolves to the server's answer, with its `status`. A file is sent as it is, with its progress.
export async function post(url, body, progress) {
  const sentWith = token;
  const answer = await send(url, body, progress);
  if (answer.status !== 403) return answer;
  await renewToken();
  return token === sentWith ? answer : send(url, body, progress);
}
