// @ts-check
// Lets a checker tick off steps and comment on them, and an author reply. It only adds controls, which are not printed,
// and whatever anyone wrote is set as text.
/* global reviewFile */
(() => {
  'use strict';

  /** @param {string} id */
  const carried = (id) => JSON.parse(document.getElementById(id)?.textContent ?? '{}');
  /** @type {{ sheet: string, revision: string, file: string, hasComments: boolean, words: Record<string, string>, steps: [number, string, string][] }} */
  const report = carried('geosheets-review');
  /** @param {string} english */
  const say = (english) => report.words[english] ?? english;

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag @param {object} properties @param {(Node | string)[]} children @returns {HTMLElementTagNameMap[Tag]}
   */
  function make(tag, properties = {}, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  /** @param {string} id @param {string} words @param {() => unknown} onclick */
  const button = (id, words, onclick) => make('button', { type: 'button', id: `review-${id}`, onclick }, say(words));

  /** A browser may deny a local file its storage. With a value it is kept, and with null forgotten. @param {string} key @param {string | null} [value] */
  function remember(key, value) {
    try {
      if (value === null) localStorage.removeItem(key);
      else if (value !== undefined) localStorage.setItem(key, value);
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  const NAME = 'geosheets-name';
  const DRAFT = `geosheets-draft ${report.sheet} ${document.querySelector('meta[name=geosheets-checksum]')?.getAttribute('content')}`;

  const steps = report.steps.map(([id, key, seen]) => ({ id, key, seen }));
  const find = reviewFile.finder(steps);

  /** The steps that the page prints, in its order. @type {Map<KnownStep, { place: Element, tick: HTMLInputElement, mark: HTMLElement }>} */
  const margins = new Map();
  /** @type {Round} */
  let round = { comments: [], ticks: [] };
  /** Text that is typed but not yet added, by "step ID" or "reply INDEX". @type {Record<string, string>} */
  let typed = {};
  /** Only these can be removed, since nobody else has seen them. @type {Set<Thread>} */
  const fresh = new Set();
  /** Undefined for the whole report. @type {KnownStep | undefined} */
  let current;
  let fileName = report.file;
  let isUnsaved = false;

  const name = make('input', { id: 'review-name', value: remember(NAME) ?? '', oninput: () => remember(NAME, name.value) });
  const chooser = make('input', { type: 'file', accept: '.json,application/json', hidden: true, onchange: openChosen });
  const status = make('p', { id: 'review-status', role: 'status' });
  const progress = make('p', { id: 'review-progress' });
  const title = make('h3', { id: 'review-step', ariaLive: 'polite' });
  const tick = make('input', { type: 'checkbox', id: 'review-tick', onchange: () => setTick(current, tick.checked) });
  const tickWords = make('span');
  const tickLabel = make('label', {}, tick, ' ', tickWords);
  const text = make('textarea', { id: 'review-text', rows: 3, ariaLabel: say('Comment'), oninput: () => type(`step ${current?.id ?? 0}`, text.value) });
  const list = make('div', { id: 'review-list' });
  const opener = button('open', 'Check this report', () => show(current, name.value ? text : name));
  const panel = make('aside', { id: 'review', hidden: true, ariaLabel: say('Checking') },
    make('h2', {}, say('Checking'), button('close', 'Close', close)),
    make('label', {}, say('Your name'), ' ', name),
    make('p', {}, button('load', 'Open comments…', () => chooser.click()), button('save', 'Save comments', save), chooser),
    status, progress, title,
    make('p', {}, button('previous', 'Previous step', () => move(-1)), button('next', 'Next step', () => move(1)),
      button('whole', 'The whole report', () => show(undefined, text))),
    tickLabel, text,
    make('p', {}, button('add', 'Add comment', () => add(`step ${current?.id ?? 0}`))),
    make('h3', {}, say('Comments')), list);

  /** @param {KnownStep} step */
  const labelOf = (step) => margins.get(step)?.place.querySelector(':scope > .n')?.textContent ?? '';

  /** @param {KnownStep | undefined} step */
  function titleOf(step) {
    if (!step) return say('The whole report');
    const place = margins.get(step)?.place;
    const words = (place?.querySelector('.desc b') ?? place?.querySelector('.desc, figcaption'))?.textContent?.trim() || reviewFile.familyOf(step.key).split('/').pop();
    return labelOf(step) ? `(${labelOf(step)}) ${words}` : `${words}`;
  }

  function signed() {
    const now = new Date();
    const date = new Date(now.getTime() - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
    return { by: name.value.trim(), date };
  }

  const hasUnsaved = () => isUnsaved || Object.values(typed).some((words) => words.trim());
  const fileText = () => reviewFile.write({ sheet: report.sheet, title: document.title, revision: report.revision }, round);

  function keepDraft() {
    remember(DRAFT, hasUnsaved() ? JSON.stringify({ file: fileText(), typed, fileName }) : null);
    panel.classList.toggle('unsaved', hasUnsaved());
    opener.classList.toggle('unsaved', hasUnsaved());
    status.textContent = hasUnsaved() ? say('Not saved yet.') : '';
  }

  function edited() {
    isUnsaved = true;
    keepDraft();
    draw();
  }

  /** @param {string} box @param {string} words */
  function type(box, words) {
    typed[box] = words;
    keepDraft();
  }

  /** Turns what is typed in a box into a comment or a reply. @param {string} box */
  function add(box) {
    const remark = { ...signed(), revision: report.revision, text: (typed[box] ?? '').trim() };
    const [kind, number] = box.split(' ');
    delete typed[box];
    if (!remark.text) return;
    if (kind === 'reply') {
      const thread = round.comments[Number(number)];
      thread.replies = [...thread.replies ?? [], remark];
      if (thread.state !== 'closed') thread.state = remark.by === (thread.by ?? '') ? 'open' : 'answered';
    } else {
      const step = steps.find(({ id }) => id === Number(number));
      const thread = { step: step?.key ?? '', label: step ? labelOf(step) : '', seen: step?.seen ?? '', state: 'open', ...remark, replies: [] };
      round.comments.push(thread);
      fresh.add(thread);
    }

    edited();
  }

  /** @param {number} index */
  function remove(index) {
    // Replies that are being typed go by the number of their comment.
    for (let i = index; i < round.comments.length; i++) typed[`reply ${i}`] = typed[`reply ${i + 1}`] ?? '';
    round.comments.splice(index, 1);
    edited();
    text.focus();
  }

  /** @param {KnownStep | undefined} step @param {boolean} isChecked */
  function setTick(step, isChecked) {
    if (!step) return;
    round.ticks = round.ticks.filter((other) => find(other) !== step);
    if (isChecked) round.ticks.push({ step: step.key, seen: step.seen, ...signed() });
    edited();
  }

  async function save() {
    Object.keys(typed).forEach(add);
    const written = fileText();
    const saved = await reviewFile.save(fileName, written);
    if (!saved) return;
    fileName = saved.name;
    isUnsaved = fileText() !== written;
    fresh.clear();
    keepDraft();
    draw();
    if (!hasUnsaved()) status.textContent = `${say(saved.isDownload ? 'Sent to your downloads. Move it beside the report:' : 'Saved:')} ${fileName}`;
  }

  async function openChosen() {
    const file = chooser.files?.[0];
    if (!file) return;
    try {
      const opened = reviewFile.read(await file.text(), report.sheet);
      if (hasUnsaved() && !confirm(say('Your comments and ticks are not saved. Replace them?'))) return;
      [round, typed, isUnsaved, fileName] = [opened, {}, false, file.name];
      keepDraft();
      draw();
      status.textContent = `${say('Opened:')} ${fileName}`;
    } catch (error) {
      const { message, cause } = /** @type {Error} */ (error);
      status.textContent = `${say('This file was not opened:')} ${file.name}. ${say(message)} ${cause ?? ''}`.trim();
    } finally {
      chooser.value = '';
    }
  }

  /** @param {Thread} thread @param {number} index */
  function threadView(thread, index) {
    const step = find(thread);
    const box = `reply ${index}`;
    const state = make('select', { id: `review-state-${index}`, ariaLabel: `${say('State of comment')} ${index + 1}` },
      ...reviewFile.STATES.map((value) => make('option', { value, selected: value === (thread.state ?? 'open') }, say(value))));
    state.onchange = () => {
      thread.state = state.value;
      edited();
    };
    const reply = make('textarea', { id: `review-reply-${index}`, rows: 1, placeholder: say('Reply'), ariaLabel: `${say('Reply')} ${index + 1}` });
    reply.value = typed[box] ?? '';
    reply.oninput = () => type(box, reply.value);

    const isGone = Boolean(thread.step) && !step;
    const subject = isGone ? reviewFile.familyOf(thread.step ?? '') : titleOf(step);
    const history = isGone ? say('Its step is no longer in the calculation.')
      : step && !margins.has(step) ? say('It is not printed in this report.')
      : step && thread.seen && thread.seen !== step.seen ? say('It has changed since the comment.') : '';
    const link = make('button', { type: 'button', id: `review-go-${index}`, disabled: !step || !margins.has(step), onclick: () => show(step) }, subject);
    const remarks = [thread, ...thread.replies ?? []].map((remark) =>
      make('p', { className: 'said' }, make('small', {}, [remark.by, remark.date].filter(Boolean).join(', ')), remark.text));
    return make('article', { className: !isGone && step === current ? 'current' : '' },
      make('h4', {}, `${index + 1}`, link, state), make('em', {}, history), ...remarks, reply,
      make('p', {}, button(`add-${index}`, 'Add reply', () => add(box)), fresh.has(thread) ? button(`remove-${index}`, 'Remove', () => remove(index)) : ''));
  }

  function draw() {
    const ticks = round.ticks.map((one) => ({ ...one, on: find(one) }));
    const held = new Map(ticks.filter((one) => one.on?.seen === one.seen).map((one) => [one.on, one]));
    const ticked = new Set(ticks.map((one) => one.on));
    const threads = round.comments.map((thread) => ({ on: find(thread), isClosed: thread.state === 'closed' }));
    for (const [step, margin] of margins) {
      const own = threads.filter((thread) => thread.on === step);
      margin.tick.checked = held.has(step);
      margin.tick.indeterminate = ticked.has(step) && !held.has(step);
      margin.tick.title = margin.tick.indeterminate ? say('Changed since it was ticked') : say('Checked as it stands');
      margin.mark.textContent = own.length ? `${own.length}` : '+';
      margin.mark.className = [own.some((thread) => !thread.isClosed) ? 'pending' : '', step === current ? 'current' : ''].join(' ');
    }

    progress.textContent = `${say('Steps checked:')} ${[...margins.keys()].filter((step) => held.has(step)).length} / ${margins.size}`;
    if (title.textContent !== titleOf(current)) title.textContent = titleOf(current);
    const own = current && held.get(current);
    tickLabel.hidden = !current;
    tick.checked = Boolean(own);
    tick.indeterminate = !own && ticked.has(current);
    tickWords.textContent = own?.by ? `${say('Checked by')} ${own.by}`
      : say(tick.indeterminate ? 'Changed since it was ticked' : 'Checked as it stands');
    text.value = typed[`step ${current?.id ?? 0}`] ?? '';

    const focused = document.activeElement?.id ?? '';
    list.replaceChildren(...round.comments.map(threadView));
    if (focused.startsWith('review-')) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  /** Until it is asked for, a long report pays nothing for its margins. */
  function begin() {
    const byId = new Map(steps.map((step) => [`s${step.id}`, step]));
    for (const place of document.querySelectorAll('.step[id], .shown[id]')) {
      const step = byId.get(place.id);
      if (!step) continue;
      const box = make('input', { type: 'checkbox', onchange: () => setTick(step, box.checked) });
      const mark = make('button', { type: 'button', onclick: () => show(step, text) });
      margins.set(step, { place, tick: box, mark });
      box.ariaLabel = `${say('Checked as it stands')}: ${titleOf(step)}`;
      mark.ariaLabel = `${say('Comment')}: ${titleOf(step)}`;

      // A click here is not meant for the trace.
      const menu = place.appendChild(make('menu', {}, box, mark));
      menu.onclick = (event) => event.stopPropagation();
    }

    if (report.hasComments) round = reviewFile.read(carried('geosheets-source').review.comments.text, report.sheet);
    panel.dataset.begun = 'true';
  }

  /** @param {KnownStep | undefined} step @param {HTMLElement} [focus] */
  function show(step, focus) {
    if (!panel.dataset.begun) begin();
    current = step;
    if (panel.hidden) setOpen(true);
    draw();
    const margin = step && margins.get(step);
    for (let box = margin?.place.closest('details'); box; box = box.parentElement?.closest('details')) box.open = true;
    margin?.mark.scrollIntoView({ block: 'nearest' });
    focus?.focus();
  }

  /** @param {boolean} isOpen */
  function setOpen(isOpen) {
    panel.hidden = !isOpen;
    opener.hidden = isOpen;

    // Charts follow the width of the page.
    dispatchEvent(new Event('resize'));
  }

  /** @param {number} by */
  function move(by) {
    const order = [undefined, ...margins.keys()];
    show(order.at((order.indexOf(current) + by) % order.length));
  }

  function close() {
    setOpen(false);
    opener.focus();
  }

  function restoreDraft() {
    const draft = JSON.parse(remember(DRAFT) ?? 'null');
    if (!draft) return;
    show(undefined);
    [round, typed, fileName] = [reviewFile.read(draft.file, report.sheet), draft.typed, draft.fileName];
    edited();
    status.textContent = say('Work that was not saved has been restored.');
  }

  panel.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return;
    if (current) margins.get(current)?.mark.focus();
    else close();
  });
  addEventListener('beforeunload', (event) => {
    if (hasUnsaved()) event.preventDefault();
  });
  document.body.prepend(opener, panel);
  restoreDraft();
})();
