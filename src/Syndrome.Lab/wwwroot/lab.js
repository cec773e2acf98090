// What only the browser can do: the address, the theme, the clipboard and the focus.
const root = document.documentElement;
const pageOf = fragment => fragment.split('?')[0];

// The last address of each page, so that its tab leads back to the same inputs.
const visited = new Map();
let unwritten, writing;

function writeAddress() {
  clearTimeout(writing);
  if (unwritten) {
    history.replaceState(null, '', location.pathname + location.search + unwritten);
    unwritten = null;
  }
}

window.lab = {
  fragment: () => location.hash,

  start(open) {
    preview.stop();
    new MutationObserver((_, observer) => {
      if (document.querySelector('main > *')) {
        observer.disconnect();
        preview.handOver();
      }
    }).observe(document.getElementById('app'), { childList: true, subtree: true });

    addEventListener('input', holdKey, { capture: true });
    addEventListener('hashchange', () => {
      unwritten = null;
      heldField = null;
      visited.set(pageOf(location.hash), location.hash);
      open(location.hash);
      scrollTo(0, 0);
    });
    return location.hash;
  },

  // Browsers refuse more than a few changes of address a second.
  remember(fragment) {
    unwritten = fragment;
    clearTimeout(writing);
    writing = setTimeout(writeAddress, 150);
  },

  name(title) {
    document.title = title;
  },
};

function storedTheme(theme) {
  try {
    return theme ? localStorage.setItem('theme', theme) : localStorage.getItem('theme');
  } catch {
    return null;
  }
}

root.dataset.theme = storedTheme() ?? '';

// A key is painted before .NET hears of it, and keys that come faster than the page can follow are worked out together.
let heldField;

function holdKey(event) {
  if (!event.isTrusted || !event.target.matches('input[type="text"], textarea')) {
    return;
  }

  event.stopPropagation();
  if (heldField !== event.target) {
    releaseKeys();
    heldField = event.target;
    requestAnimationFrame(() => setTimeout(releaseKeys));
  }
}

function releaseKeys() {
  const field = heldField;
  heldField = null;
  field?.dispatchEvent(new Event('input', { bubbles: true }));
}

for (const type of ['focusout', 'click']) {
  addEventListener(type, releaseKeys, { capture: true });
}

function switchTheme() {
  const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
  storedTheme(root.dataset.theme);
}

let toasting;

function toast(text) {
  const line = document.getElementById('toast');
  line.textContent = text;
  clearTimeout(toasting);
  toasting = setTimeout(() => line.replaceChildren(), 2000);
}

// data-copy selects what to copy. Where it is empty, the button copies its own text.
async function copy(button) {
  const source = button.dataset.copy ? document.querySelector(button.dataset.copy) : button;
  try {
    await navigator.clipboard.writeText(source.value || source.textContent);
    toast('Copied.');
  } catch {
    if (source.select) {
      source.select();
    } else {
      getSelection().selectAllChildren(source);
    }
    toast(document.execCommand('copy') ? 'Copied.' : 'The browser did not allow copying.');
  }
}

function changeTab(event) {
  const wantsNewWindow = event.ctrlKey || event.metaKey || event.shiftKey;
  if (wantsNewWindow) {
    return;
  }

  event.preventDefault();
  writeAddress();
  visited.set(pageOf(location.hash), location.hash);
  location.hash = visited.get(event.target.hash) ?? event.target.hash;
}

addEventListener('click', event => {
  if (event.target.matches('[data-theme-switch]')) {
    switchTheme();
  } else if (event.target.matches('[data-copy]')) {
    copy(event.target);
  } else if (event.target.matches('.top nav a')) {
    changeTab(event);
  } else if (event.target.matches('a.aside')) {
    writeAddress();
  }
}, { capture: true });

addEventListener('keydown', event => {
  const grid = event.target.closest?.('[data-grid]');
  const columns = Number(grid?.dataset.grid) || 1;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (grid && step) {
    const bits = [...grid.querySelectorAll('button.bit')];
    bits[bits.indexOf(event.target) + step]?.focus();
    event.preventDefault();
  }
});

// A panel's Close button is marked data-focus. It takes the focus, which also scrolls it into view. Closing gives both back.
let closeButton, lastPress, opener;

addEventListener('click', ({ target }) => {
  lastPress = { button: target, top: scrollY };
}, { capture: true });

addEventListener('keydown', event => {
  if (event.key === 'Escape') {
    closeButton?.click();
  }
});

new MutationObserver(() => {
  const found = document.querySelector('[data-focus]');
  if (found === closeButton) {
    return;
  }

  closeButton = found;
  if (found) {
    opener = lastPress;
    found.focus();
  } else if (opener?.button.isConnected) {
    opener.button.focus({ preventScroll: true });
    scrollTo(0, opener.top);
  }
}).observe(root, { childList: true, subtree: true });
