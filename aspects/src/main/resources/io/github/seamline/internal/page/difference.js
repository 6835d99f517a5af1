// Expected and actual side by side. The replay names each path that differs; the recording supplies what lies around it.

/** Splits 'path: recorded A, now B'. The same words within a string or a map's key do not count. */
function parsePath(line) {
  const match = /^((?:"(?:\\.|[^"\\])*"|[^"])*?): recorded ((?:"(?:\\.|[^"\\])*"|[^"])*?|.*?\.\.\.), now (.*)$/.exec(line);
  return match ? {path: match[1], expected: match[2], actual: match[3]} : {path: line, expected: '', actual: ''};
}

function liesWithin(path, start) {
  return path.startsWith(start) && /^($|[.[])/.test(path.slice(start.length));
}

/** Returns the recorded value that a path starts at, unless several calls could be meant. */
function rootOf(trace, difference, path) {
  const candidates = allCalls(trace.call).flatMap(call => [call.start, call.end].flatMap(handover => handover.values.map(([name, value]) => ({
    path: call === trace.call || name.includes('.') ? name : `${simpleName(call.owner)}.${call.name}.${name}`,
    value,
    isCompared: handover.time === difference.time,
  })))).filter(root => liesWithin(path, root.path));
  return candidates.find(root => root.isCompared) || (new Set(candidates.map(root => root.value)).size === 1 ? candidates[0] : null);
}

/** Marks the stretch between what two texts have in common at their start and at their end. */
function withChange(text, other) {
  let start = 0;
  let end = 0;
  const shorter = Math.min(text.length, other.length);
  while (start < shorter && text[start] === other[start]) {
    start++;
  }
  while (end < shorter - start && text[text.length - 1 - end] === other[other.length - 1 - end]) {
    end++;
  }
  // A word or number is marked whole.
  start -= /[\w\udc00-\udfff\ud800-\udbff]*$/.exec(text.slice(0, start))[0].length;
  end -= /^[\w\udc00-\udfff]*/.exec(text.slice(text.length - end))[0].length;
  return [text.slice(0, start), make('mark', text.slice(start, text.length - end)), text.slice(text.length - end)];
}

function cells(label, depth, expected, actual) {
  const name = make('span.name', label);
  name.style.setProperty('--depth', depth);
  return [name, make('span.expected', expected), make('span.actual', actual)];
}

function differingRow(label, depth, {expected, actual}) {
  return make('div.pair.differs', cells(label, depth, withChange(expected, actual), withChange(actual, expected)));
}

/** Returns the rows for a value and its parts. It is open if a difference lies within it. */
function pairedValue(trace, time, label, path, value, depth, differing) {
  const within = differing.filter(each => liesWithin(each.path, path));
  const here = within.find(each => each.path === path);
  if (here) {
    return make('div', within.map(each => differingRow(label + each.path.slice(path.length), depth, each)));
  }
  const parts = partsOf(trace, value, time);
  // A replay lists only its first differences, so after a longer list the other actual values are unknown.
  const remark = within.length ? 'differs within' : differing.isCut && 'not listed';
  const both = cells(label, depth, valueText(trace, value, time), remark ? make('span.muted', remark) : valueText(trace, value, time));
  const added = within.filter(each => !parts.some(([, step]) => liesWithin(each.path, path + step)));
  const children = () => make('div',
    paged(parts, ([name, step, part]) => pairedValue(trace, time, name, path + step, part, depth + 1, differing),
      within.length ? parts.findIndex(([, step]) => liesWithin(within[0].path, path + step)) : 0),
    added.map(each => differingRow(each.path.slice(path.length), depth + 1, each)));
  return parts.length || added.length ? fold('details.paired', make('span.pair', both), children, within.length > 0) : make('div.pair', both);
}

function sideBySide(trace, difference) {
  const differing = difference.paths.map(parsePath);
  differing.isCut = differing.some(each => !each.expected);
  const rows = difference.expected ? [make(`div.pair.${differing.length ? '' : 'differs'}`,
    cells('call or outcome', 0, withChange(difference.expected, difference.actual), withChange(difference.actual, difference.expected)))] : [];
  const shown = new Set();
  for (const each of differing) {
    const root = each.expected && rootOf(trace, difference, each.path);
    if (!root) {
      rows.push(each.expected ? differingRow(each.path, 0, each) : make('div.pair', cells(each.path, 0, '', '')));
    } else if (!shown.has(root.path)) {
      shown.add(root.path);
      rows.push(pairedValue(trace, difference.time, root.path, root.path, root.value, 0, differing));
    }
  }
  return rows.length > 0 && make('div.sides', make('div.pair.head', cells('', 0, 'Expected, as recorded', 'Actual')), rows);
}

/** Sets an option such as --update apart, so that no line breaks at its hyphens. */
function withOptionsAsCode(sentence) {
  return sentence.split(/(--[a-z]\S*[^\s.])/).map((part, i) => i % 2 ? make('code.option', part) : part);
}

function differenceCard(region, trace, difference) {
  const summary = difference.summary[0].toUpperCase() + difference.summary.slice(1);
  return make('section.card.failure',
    make('div.title', make('b.grow', summary), make('code', difference.position)),
    sideBySide(trace, difference),
    sourceAround(region, difference.position),
    difference.hints.map(hint => make('p.pad.muted', withOptionsAsCode(hint))));
}

