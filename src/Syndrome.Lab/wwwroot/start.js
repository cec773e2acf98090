// Starts .NET. Its files are downloaded in the order of their use, so that each step of the start runs while the next step's files
// arrive: first the runtime, then Blazor and the pages, and last the library. Publishing names the first and the last files.
{
  const addresses = names => names?.split(' ').map(name => new URL(name, document.baseURI).href) ?? [];
  const { first, last } = document.currentScript.dataset;
  const arrival = responses => Promise.allSettled(responses.map(async response => (await response).clone().blob()));

  // The downloads that begin without being asked for, by their addresses.
  const planned = new Map();

  function plan(urls, turn) {
    urls.forEach(url => planned.set(url, turn.then(() => fetch(url))));
    return urls.map(url => planned.get(url));
  }

  const runtimeArrived = arrival(plan(addresses(first), Promise.resolve()));

  // .NET asks for all the middle files at once, so the first request starts the wait for them.
  const middle = [];
  let noteRequest;
  const requested = new Promise(resolve => { noteRequest = () => setTimeout(resolve); });
  plan(addresses(last), Promise.all([requested, runtimeArrived]).then(() => arrival(middle)));

  function download(url, integrity) {
    const response = planned.get(url);

    // A response can be read only once, and .NET asks again after a failure.
    if (planned.delete(url)) {
      return response;
    }

    noteRequest();
    middle.push(runtimeArrived.then(() => fetch(url, { integrity })));
    return middle.at(-1);
  }

  function loadBootResource(type, name, url, integrity) {
    const isBinary = type === 'assembly' || type === 'dotnetwasm';
    return isBinary ? download(new URL(url, document.baseURI).href, integrity) : null;
  }

  Blazor.start({ loadBootResource });
}
