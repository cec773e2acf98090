// What only the browser can do: the address, the theme, the clipboard and the focus.
const root = document.documentElement;
let pending;

window.lab = {
  start(app) {
    addEventListener('hashchange', () => {
      clearTimeout(pending);
      app.invokeMethod('Open', location.hash);
      scrollTo(0, 0);
    });
    return location.hash;
  },

  // Browsers refuse more than a few changes of address a second.
  remember(fragment) {
    clearTimeout(pending);
    pending = setTimeout(() => history.replaceState(null, '', location.pathname + location.search + fragment), 150);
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

addEventListener('click', async ({ target }) => {
  if (target.matches('[data-theme-switch]')) {
    const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    storedTheme(root.dataset.theme = isDark ? 'light' : 'dark');
  } else if (target.matches('[data-copy]')) {
    const source = document.querySelector(target.dataset.copy);
    if (source.select) {
      source.select();
    } else {
      getSelection().selectAllChildren(source);
    }
    await navigator.clipboard?.writeText(source.value ?? source.textContent);
  }
});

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

// A panel that opens takes the focus, which also scrolls it into view.
new MutationObserver(changes => changes.flatMap(change => [...change.addedNodes]).forEach(node => node.querySelector?.('[data-focus]')?.focus()))
  .observe(root, { childList: true, subtree: true });
