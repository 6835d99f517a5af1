// A region's source, with the lines and branches that its replays reach.

const JAVA_TOKEN = new RegExp([
  /(\/\/[^\n]*|\/\*[^]*?\*\/)/,
  /("""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/,
  /\b(abstract|assert|boolean|break|byte|case|catch|char|class|continue|default|do|double|else|enum|extends|final|finally|float|for|if|implements|import|instanceof|int|interface|long|new|package|private|protected|public|return|short|static|super|switch|synchronized|this|throw|throws|try|var|void|volatile|while|yield)\b/,
  /\b(\d[\w.]*|true|false|null)\b/,
].map(part => part.source).join('|'));

/** Returns the pieces of each line as [style, text]. Splitting leaves the text between tokens and then each group. */
function highlight(text) {
  const styles = ['', 'comment', 'string', 'keyword', 'literal'];
  const lines = [[]];
  text.split(JAVA_TOKEN).forEach((piece, i) => (piece || '').split('\n').forEach((part, breaks) => {
    if (breaks) {
      lines.push([]);
    }
    if (part) {
      lines[lines.length - 1].push([styles[i % styles.length], part]);
    }
  }));
  return lines;
}

function sourceLine(number, pieces, [, reach, taken, branches] = [], isMarked) {
  const remark = reach === 'missed' ? 'not reached' : branches ? `${taken}/${branches} branches` : reach === 'partly' && 'partly reached';
  return make(`div.line.${reach || ''}.${isMarked ? 'marked' : ''}`,
    make('span.number', String(number)),
    make('code', pieces.map(([style, text]) => style ? make(`span.${style}`, text) : text)),
    make('span.remark', isMarked ? 'differs here' : remark));
}

/** Shows the entered methods of a file. The lines between them unfold. */
function sourceListing(file) {
  if (file.source === null) {
    const missed = file.lines.filter(line => line[1] !== 'reached').map(line => line[0]);
    return make('p.pad.muted', 'The source was not found; name its folder with --sources. ',
      missed.length ? `Lines that are not wholly reached: ${missed.join(', ')}.` : 'All its entered lines are reached.');
  }
  const text = highlight(report.sources[file.source].replace(/\n$/, ''));
  const coverage = new Map(file.lines.map(line => [line[0], line]));
  const lines = (from, to) => make('div', text.slice(from - 1, to).map((pieces, i) => sourceLine(from + i, pieces, coverage.get(from + i))));
  const between = (from, to) => from <= to && (to - from < 2 ? lines(from, to)
    : fold('details.gap', count(to - from + 1, 'other line'), () => lines(from, to)));
  const blocks = [];
  let next = 1;
  for (const [first, last] of file.excerpts.filter(excerpt => excerpt[0] <= text.length)) {
    blocks.push(between(next, first - 1), lines(Math.max(first, next), last));
    next = Math.max(next, last + 1);
  }
  return make('div.listing', blocks, between(next, text.length));
}

/** A file is open if it has the region, or something that no recording reaches. */
function sourceCard(file) {
  const reached = file.lines.filter(line => line[1] !== 'missed').length;
  const name = file.entry.lastIndexOf('/') + 1;
  return fold('details.card.file',
    [make('b', file.entry.slice(name)), make('span.muted.grow', file.entry.slice(0, name)), meter(reached, file.lines.length, 'lines')],
    () => sourceListing(file),
    file.regionLine > 0 || file.lines.some(line => line[1] !== 'reached'));
}

/** Shows the lines around a position such as File.java:12, if the region has exactly one such file. */
function sourceAround(region, position) {
  const [name, line] = position.split(':');
  const files = region.files.filter(file => file.source !== null && `/${file.entry}`.endsWith(`/${name}`));
  const first = Math.max(1, line - 3);
  return files.length === 1 && line > 0 && make('div.listing', highlight(report.sources[files[0].source])
    .slice(first - 1, Number(line) + 2)
    .map((pieces, i) => sourceLine(first + i, pieces, [], first + i === Number(line))));
}

