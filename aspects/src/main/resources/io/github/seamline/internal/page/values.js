// Recorded values. A value is a literal's text or an object's number, and is read at a time within its trace.

function stateAt(trace, id, time) {
  const state = (trace.objects[id] || []).filter(each => each[0] <= time).pop();
  return state && {kind: state[1], type: state[2], names: state[3], fields: state[4], items: state[5]};
}

/** Returns [label, step in a path, value] for each field and item, with the steps that failure messages use. */
function partsOf(trace, value, time) {
  const state = typeof value === 'number' && stateAt(trace, value, time);
  if (!state) {
    return [];
  } else if (state.kind === 'view') {
    return partsOf(trace, state.fields[0], time);
  }
  const parts = state.names.map((name, i) => [name, `.${name}`, state.fields[i]]);
  const add = (step, item) => parts.push([step, step, item]);
  state.items.forEach((item, i) => {
    const key = state.items[i - i % 2];
    if (state.kind !== 'map') {
      add(`[${i}]`, item);
    } else if (typeof key === 'number') {
      add(`[#${i >> 1}].${i % 2 ? 'value' : 'key'}`, item);
    } else if (i % 2) {
      add(`[${key}]`, item);
    }
  });
  return parts;
}

/** Returns a literal's text, or a few words on an object. */
function brief(trace, value, time) {
  const state = typeof value === 'number' && stateAt(trace, value, time);
  if (!state) {
    return typeof value === 'number' ? "(too many objects: see the recording's file)" : value;
  }
  switch (state.kind) {
    case 'view':
      return brief(trace, state.fields[0], time);
    case 'list':
    case 'set':
    case 'array':
      return `${state.kind} of ${state.items.length}`;
    case 'map':
      return `map of ${state.items.length / 2}`;
    case 'new':
      return simpleName(state.type);
    default:
      return `${state.kind} ${simpleName(state.type)}`;
  }
}

function valueText(trace, value, time) {
  const style = typeof value === 'number' ? 'type' : value.startsWith('"') ? 'string' : 'literal';
  return make(`span.${style}`, brief(trace, value, time));
}

/** Returns a line for a value, which unfolds if the value has parts. */
function valueTree(trace, label, value, time, isOpen) {
  const line = [make('span.name', label), ' ', valueText(trace, value, time), typeof value === 'number' && make('span.id', ` #${value}`)];
  const parts = partsOf(trace, value, time);
  const children = () => make('div.parts', paged(parts, ([name, , part]) => valueTree(trace, name, part, time)));
  return parts.length ? fold('details.value', line, children, isOpen) : make('div.value', line);
}

/** Returns what one side handed to the other: its values, and the objects that it changed. */
function handoverTree(trace, handover) {
  const values = handover.values.filter(([name, value]) => name !== '$target' || partsOf(trace, value, handover.time).length);
  return make('div.values',
    values.map(([name, value]) => valueTree(trace, name, value, handover.time, values.length === 1)),
    paged(handover.changed, id => valueTree(trace, 'changed', id, handover.time)),
    !values.length && !handover.changed.length && make('div.value.muted', 'no values'));
}

function valueNamed(handover, name) {
  return (handover.values.find(value => value[0] === name) || [])[1];
}

function allCalls(call) {
  return [call, ...call.nested.flatMap(allCalls)];
}

