// A recording as a sequence diagram. Lane 0 is whoever called the region, lane 1 its inside code, and the rest outside.

/** Returns the lanes, and a message for each call and for each outcome that has something to show. */
function messagesOf(trace) {
  const pass = trace.call;
  const lanes = [{title: 'caller', remark: ''}, {title: simpleName(pass.owner), remark: 'runs for real'}];
  const laneOf = new Map();
  const subject = valueNamed(pass.start, 'this');
  const fields = new Map(partsOf(trace, subject, 0).map(([name, , value]) => [value, name]));
  const outsideLane = call => {
    const target = valueNamed(call.start, '$target');
    const key = fields.has(target) && typeof target === 'number' ? target : call.owner;
    if (!laneOf.has(key)) {
      laneOf.set(key, lanes.push({title: simpleName(call.owner), remark: key === target ? fields.get(target) : 'outside'}) - 1);
    }
    return laneOf.get(key);
  };
  const messages = [];
  const visit = (call, from, to) => {
    messages.push({call, from, to, handover: call.start});
    call.nested.forEach(inner => visit(inner, to, to === 1 ? outsideLane(inner) : 1));
    if (call === pass || call.end.values.length || call.end.changed.length) {
      messages.push({call, from: to, to: from, handover: call.end, isOutcome: true});
    }
  };
  visit(pass, 0, 1);
  return {lanes, messages};
}

function messageLabel(trace, {call, handover, isOutcome}) {
  const text = value => valueText(trace, value, handover.time);
  // A stretch of a method takes and gives locals, which go by their names. A name with a dot is a static field's.
  const isLocal = name => name !== 'this' && !/^\$|\./.test(name);
  const listed = handover.values
    .filter(([name]) => /^\$\d+$/.test(name) || isLocal(name))
    .map(([name, value], i) => [i > 0 && ', ', isLocal(name) && `${name} = `, text(value)]);
  if (!isOutcome) {
    return [make('b', call.name), '(', listed, ')'];
  }
  const [result, thrown] = ['$result', '$thrown'].map(name => valueNamed(handover, name));
  return [
    thrown !== undefined ? [make('span.bad', 'throws '), text(thrown)]
      : result !== undefined ? text(result)
        : listed.length ? listed : make('span.muted', 'done'),
    handover.changed.length > 0 && make('span.muted', ` · changes ${count(handover.changed.length, 'object')}`)];
}

function messageRow(trace, message, style) {
  const arrow = make(`span.arrow.${message.to > message.from ? 'right' : 'left'}`);
  const label = make('span.label', style === 'differs' && make('span.tag', 'expected'), messageLabel(trace, message));
  const row = fold(`details.message.${message.isOutcome ? 'outcome' : 'call'}.${style}`, [label, arrow], () => handoverTree(trace, message.handover));
  row.style.setProperty('--left', Math.min(message.from, message.to));
  row.style.setProperty('--span', Math.abs(message.to - message.from));
  return row;
}

/** After a difference, the calls that were made stand out from those that the replay did not come to. */
function diagram(trace, difference) {
  const {lanes, messages} = messagesOf(trace);
  const made = new Set(difference ? [trace.call.start.time, ...difference.made] : []);
  const styleOf = ({call, handover}) => !difference ? ''
    : handover.time === difference.time ? 'differs'
      : made.has(call.start.time) && handover !== trace.call.end ? '' : 'unreached';
  const sheet = make('div.diagram',
    make('div.lanes', lanes.map((lane, i) => make(`div.lane.${i === 1 ? 'inside' : ''}`, make('b', lane.title), make('small', lane.remark)))),
    make('div.messages', paged(messages, message => messageRow(trace, message, styleOf(message)),
      messages.findIndex(message => styleOf(message) === 'differs'))));
  sheet.style.setProperty('--lanes', lanes.length);
  return make('div.card.scroll', sheet);
}

