// Building blocks. Every text becomes a text node, so nothing recorded is ever read as markup.

const report = JSON.parse(document.getElementById('data').textContent);

/** Makes an element from 'tag.class.class'. A child is a node, a text, a list of children, or false or null for none. */
function make(description, ...children) {
  const [tag, ...classes] = description.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  children.flat(Infinity).filter(child => child !== null && child !== false).forEach(child => element.append(child));
  return element;
}

function link(hash, description, ...children) {
  return Object.assign(make(description, children), {href: hash});
}

/** Makes a disclosure whose content is built when it is first opened, since object graphs are large and have cycles. */
function fold(description, summary, content, isOpen) {
  const details = make(description, make('summary', summary));
  let isBuilt = false;
  const build = () => {
    if (details.open && !isBuilt) {
      isBuilt = true;
      details.append(content());
    }
  };
  details.open = Boolean(isOpen);
  details.addEventListener('toggle', build);
  build();
  return details;
}

/** Shows some of a long list, around the item with the given index, with buttons for the rest. */
function paged(items, render, around = 0) {
  const pageSize = 200;
  const page = (from, to) => items.slice(from, to).map((item, i) => render(item, from + i));
  const more = (from, to, isEarlier) => {
    const button = make('button.more', `Show ${isEarlier ? 'earlier' : 'more'} (${to - from} left)`);
    button.addEventListener('click', () => {
      const cut = isEarlier ? Math.max(from, to - pageSize) : Math.min(to, from + pageSize);
      const shown = isEarlier ? page(cut, to) : page(from, cut);
      button.replaceWith(...(isEarlier ? [more(from, cut, true), ...shown] : [...shown, more(cut, to, false)]).filter(Boolean));
      shown[0].tabIndex = -1;
      shown[0].focus();
    });
    return from < to && button;
  };
  const first = around < pageSize ? 0 : around - pageSize / 2;
  const end = Math.min(items.length, first + pageSize);
  return [more(0, first, true), page(first, end), more(end, items.length, false)];
}

function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

function simpleName(type) {
  return type.slice(type.lastIndexOf('.') + 1);
}

/** Lets a long name break before a dot, and not in the middle of a word. */
function breakable(name) {
  return name.split(/(?=\.)/).map((part, i) => [i > 0 && make('wbr'), part]);
}

function isFault(recording) {
  return recording.status === 'failed' || recording.status === 'broken';
}

/** A sign as well as a colour tells a failure from a pass. */
function statusMark(isBad) {
  const mark = make(isBad ? 'span.mark.bad' : 'span.mark.good', isBad ? '✕' : '✓');
  mark.setAttribute('role', 'img');
  mark.setAttribute('aria-label', isBad ? 'failed' : 'passed');
  return mark;
}

function meter(part, whole, noun) {
  const filled = make('i');
  filled.style.width = `${whole ? 100 * part / whole : 0}%`;
  return make('span.meter', make('span.bar', filled), `${part}/${whole} ${noun}`);
}

