// The list of regions, the three views, and the keys. The address names the view: #all, #2 for a region, #2/5 for a recording.

const view = document.getElementById('view');
const filter = document.getElementById('filter');

const regions = report.regions.map((region, index) => Object.assign(region, {hash: `#${index}`}));
for (const region of regions) {
  region.recordings.forEach((recording, index) => Object.assign(recording, {region, hash: `${region.hash}/${index}`}));
  region.faults = region.recordings.filter(isFault).length;
}
const places = regions.flatMap(region => [region, ...region.recordings]);

/** With no address, the report opens at its first failure. */
function currentPlace() {
  return places.find(place => place.hash === location.hash)
    || (location.hash ? null : places.find(isFault) || (regions.length === 1 ? regions[0] : null));
}

function passesFilter(place) {
  const has = named => named.name.toLowerCase().includes(filter.value.trim().toLowerCase());
  return has(place) || (place.region ? has(place.region) : place.recordings.some(has));
}

function outcomeOf(recording) {
  return recording.trace ? recording.outcome || 'returned' : 'cannot be read';
}

function showList() {
  const current = currentPlace();
  const entry = (place, ...content) => {
    const anchor = link(place.hash, 'a', content);
    anchor.setAttribute('aria-current', place === current ? 'page' : 'false');
    return anchor;
  };
  // A name such as pass-1417f7c3 says nothing, so the outcome stands below it.
  const recordingItem = recording => make('li', entry(recording, statusMark(isFault(recording)),
    make('span.grow', make('span.recording', recording.name), make('small.outcome', outcomeOf(recording)))));
  const item = region => {
    const isOpen = filter.value || (current && (current.region || current) === region);
    const recordings = region.recordings.filter(recording => (isOpen || isFault(recording)) && passesFilter(recording));
    return make('li',
      entry(region, statusMark(region.faults > 0), make('b.grow', breakable(region.name)), make('small', String(region.recordings.length))),
      make('ul', paged(recordings, recordingItem, recordings.indexOf(current))));
  };
  const items = regions.filter(passesFilter).map(item);
  document.getElementById('regions').replaceChildren(...items.length ? items : [make('li.pad.muted', 'No name has that text.')]);
}

function meters({coverage}) {
  return coverage
    ? [meter(coverage.linesReached, coverage.lines, 'lines'), coverage.branches ? meter(coverage.branchesTaken, coverage.branches, 'branches') : make('span.meter.muted', 'no branches')]
    : make('span.muted', 'no coverage');
}

function resultOf(region) {
  return region.faults ? `${region.faults} of ${count(region.recordings.length, 'recording')} failed` : `${count(region.recordings.length, 'recording')} passed`;
}

function overview() {
  return [
    make('h1', count(regions.length, 'region')),
    make('p.muted', 'A refactoring is checked only where a recording reaches.'),
    make('div.card.rows', paged(regions, region => link(region.hash, 'a',
      statusMark(region.faults > 0), make('b.grow', region.name), make('span.muted', resultOf(region)), meters(region))))];
}

function adviceOn(region) {
  if (!region.coverage) {
    return 'There is no coverage: no replay ran, or the classes have no line numbers or have probes already.';
  }
  const gaps = region.coverage.gaps.length;
  if (!gaps) {
    return 'The recordings reach every line and branch of the methods that they enter.';
  }
  return `Not yet safe to touch: ${count(gaps, 'line')} that no replay reaches in full. `
    + (region.faults ? 'A replay that fails stops at its difference, so mend that first.' : 'Record passes that go there.');
}

function regionView(region) {
  return [
    make('h1', statusMark(region.faults > 0), region.name),
    make('p.facts', make('span', resultOf(region)), meters(region)),
    make('h2', 'Reached source'),
    make('p.muted', adviceOn(region)),
    region.files.map(sourceCard),
    make('h2', 'Recordings'),
    make('div.card.rows', paged(region.recordings, recording => link(recording.hash, 'a',
      statusMark(isFault(recording)), make('b', recording.name),
      make('code.grow.muted', recording.trace ? `${recording.title} ${recording.outcome}` : 'cannot be read'),
      recording.trace ? make('span.muted', count(recording.calls, 'call')) : null)))];
}

function recordingView(recording) {
  const trace = recording.trace ? JSON.parse(recording.trace) : null;
  const difference = JSON.parse(recording.difference);
  const calls = trace && diagram(trace, difference);
  return [
    make('h1', statusMark(isFault(recording)), link(recording.region.hash, 'a', recording.region.name), make('span.muted', '/'), recording.name),
    make('p.muted', make('code', recording.file), recording.status === 'updated' && ' was updated to what the code does now.'),
    recording.notes.map(note => make('p.note', `Noted when it was recorded: ${note}.`)),
    difference && trace ? differenceCard(recording.region, trace, difference)
      : recording.message && make('section.card.failure', make('div.title', make('b', 'It could not be replayed')), make('pre.pad', recording.message)),
    trace && [
      make('h2', 'Recorded calls'),
      make('p.muted', 'Open an arrow to see its values.', calls.querySelector('.unreached') && ' The replay did not come to the faded ones.'),
      calls]];
}

function show() {
  const place = currentPlace();
  showList();
  view.replaceChildren(make('div.page',
    report.warnings.map(warning => make('p.note', warning)),
    !place ? overview() : place.region ? recordingView(place) : regionView(place)));
  view.scrollTop = 0;
  view.focus();
  document.querySelector('[aria-current=page]')?.scrollIntoView({block: 'nearest'});
  view.querySelector('.pair.differs')?.scrollIntoView({block: 'nearest'});
}

/** Goes on or back to the nearest place that passes a test, and round at the ends. */
function step(direction, test) {
  const at = places.indexOf(currentPlace());
  const order = [...places.slice(at + 1), ...places.slice(0, Math.max(at, 0))].filter(place => passesFilter(place) && test(place));
  if (order.length) {
    location.hash = order[direction > 0 ? 0 : order.length - 1].hash;
  }
}

const KEYS = new Map([
  ['j', () => step(1, () => true)],
  ['k', () => step(-1, () => true)],
  ['n', () => step(1, isFault)],
  ['/', () => filter.focus()],
]);

document.addEventListener('keydown', event => {
  if (event.target !== filter && !event.ctrlKey && !event.metaKey && !event.altKey && KEYS.has(event.key)) {
    event.preventDefault();
    KEYS.get(event.key)();
  }
});
document.getElementById('theme').addEventListener('click', () => {
  const root = document.documentElement;
  const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
});
filter.addEventListener('input', showList);
window.addEventListener('hashchange', show);

const verdict = document.getElementById('verdict');
verdict.className = report.failed ? 'bad' : 'good';
verdict.textContent = resultOf({faults: report.failed, recordings: {length: report.recordings}});
document.getElementById('project').textContent = report.project;
document.title = `${verdict.textContent} · ${report.project} · Seamline`;
show();
