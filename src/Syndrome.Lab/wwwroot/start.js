// Starts .NET. The runtime and its core library have the network to themselves at first, so that the runtime can start while
// the other assemblies arrive. Publishing names those two files in index.html, as preloads.
{
  const preloads = [...document.querySelectorAll('link[rel="preload"][as="fetch"]')];
  const begun = new Map(preloads.map(({ href }) => [href, fetch(href)]));
  const arrival = async response => (await response).clone().blob();
  const runtimeArrived = Promise.allSettled([...begun.values()].map(arrival));

  async function download(url, integrity) {
    const response = begun.get(url);

    // A response can be read only once, and .NET asks again after a failure.
    if (begun.delete(url)) {
      return response;
    }

    await runtimeArrived;
    return fetch(url, { integrity });
  }

  function loadBootResource(type, name, url, integrity) {
    const isBinary = type === 'assembly' || type === 'dotnetwasm';
    return isBinary ? download(new URL(url, document.baseURI).href, integrity) : null;
  }

  Blazor.start({ loadBootResource });
}
