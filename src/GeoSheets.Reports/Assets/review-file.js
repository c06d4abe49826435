// @ts-check
// The comments file, for review.js: reads it as strictly as render does, and finds the step that a comment is about.
/* exported reviewFile */

/** @typedef {{ by?: string, date?: string, revision?: string, text: string }} Remark */
/** @typedef {Remark & { step?: string, label?: string, seen?: string, state?: string, replies?: Remark[] }} Thread */
/** @typedef {{ step: string, seen: string, by?: string, date?: string }} Tick */
/** @typedef {{ comments: Thread[], ticks: Tick[] }} Round */
/** @typedef {{ id: number, key: string, seen: string }} KnownStep */

const reviewFile = (() => {
  'use strict';

  const STATES = ['open', 'answered', 'closed'];
  const REMARK = ['by', 'date', 'revision', 'text'];

  /** The message is English words of the page, and the cause is what they point at. @param {string} words */
  const refusal = (words, cause = '') => new Error(words, { cause });

  /** @param {string} path */
  const wrongField = (path) => refusal('This field is wrong:', path);

  /**
   * @param {any} value @param {string} path
   * @param {{ texts: string[], required: string[], lists?: Record<string, (item: unknown, path: string) => void> }} shape
   */
  function requireShape(value, path, { texts, required, lists = {} }) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) throw wrongField(path);
    /** @param {string} name */
    const pathOf = (name) => (path ? `${path}.${name}` : name);
    for (const name of new Set([...Object.keys(value), ...required])) {
      const field = value[name];
      if (Object.hasOwn(lists, name) && Array.isArray(field)) field.forEach((item, i) => lists[name](item, `${pathOf(name)}[${i + 1}]`));
      else if (!texts.includes(name) || typeof field !== 'string') throw wrongField(pathOf(name));
    }
  }

  /** @param {unknown} reply @param {string} path */
  const requireReply = (reply, path) => requireShape(reply, path, { texts: REMARK, required: ['text'] });

  /** @param {unknown} tick @param {string} path */
  const requireTick = (tick, path) => requireShape(tick, path, { texts: ['step', 'seen', 'by', 'date'], required: ['step', 'seen'] });

  /** @param {any} thread @param {string} path */
  function requireThread(thread, path) {
    requireShape(thread, path, { texts: ['step', 'label', 'seen', 'state', ...REMARK], required: ['text'], lists: { replies: requireReply } });
    if (!STATES.includes(thread.state ?? 'open')) throw wrongField(`${path}.state`);
  }

  /** @param {string} text @param {string} sheet @returns {Round} */
  function read(text, sheet) {
    let file;
    try {
      file = JSON.parse(text.replace(/^\uFEFF/, ''));
    } catch (error) {
      throw refusal('It is not valid JSON.', /** @type {Error} */ (error).message);
    }

    const { format, ...rest } = file ?? {};
    if (format !== 1) throw refusal('It is not a comments file of format 1.');
    requireShape(rest, '', { texts: ['sheet', 'title', 'revision'], required: ['sheet'], lists: { comments: requireThread, ticks: requireTick } });
    if (rest.sheet !== sheet) throw refusal('It is for another sheet:', rest.sheet);
    return { comments: rest.comments ?? [], ticks: rest.ticks ?? [] };
  }

  /** A tick takes one line, so that the comments stay easy to find. @param {object} report @param {Round} round */
  function write(report, { comments, ticks }) {
    const head = JSON.stringify({ format: 1, ...report, comments }, null, 2).replace(/\n\}$/, '');
    const lines = ticks.map((tick) => `\n    ${JSON.stringify(tick)}`).join(',');
    return `${head},\n  "ticks": [${lines}${lines ? '\n  ' : ''}]\n}\n`;
  }

  /** @param {string} key */
  const familyOf = (key) => (key.includes(' #') ? key.slice(0, key.lastIndexOf(' #')) : key);

  /** The same search as StepKeys.Find. @param {KnownStep[]} steps */
  function finder(steps) {
    /** @type {Map<string, KnownStep[]>} */
    const families = new Map();
    for (const step of steps) {
      if (!families.has(familyOf(step.key))) families.set(familyOf(step.key), []);
      families.get(familyOf(step.key))?.push(step);
    }

    /** @param {string} seen */
    const partsOf = (seen) => (seen.split('-').length === 2 ? seen.split('-') : ['', '']);
    /** @param {KnownStep[]} found */
    const only = (found) => (found.length === 1 ? found[0] : undefined);

    /** @param {{ step?: string, seen?: string }} entry */
    function search({ step: key = '', seen = '' }) {
      if (!key) return undefined;
      const [form, stamp] = partsOf(seen);
      /** @param {KnownStep} step */
      const hasForm = (step) => partsOf(step.seen)[0] === form;
      const family = families.get(familyOf(key));
      if (!family) return form ? only(steps.filter(hasForm)) : undefined;
      const same = family.find((step) => step.key === key);
      return only(family.filter((step) => partsOf(step.seen)[1] === stamp))
        ?? (same && hasForm(same) ? same : undefined)
        ?? (form ? only(family.filter(hasForm)) : undefined)
        ?? same;
    }

    // Every tick is looked up again at each click.
    /** @type {WeakMap<object, KnownStep | undefined>} */
    const known = new WeakMap();
    /** @param {{ step?: string, seen?: string }} entry */
    return (entry) => (known.has(entry) ? known : known.set(entry, search(entry))).get(entry);
  }

  /**
   * Lets the user choose the folder where the browser can, and else downloads it. Null if the user thought better of it.
   * @param {string} name @param {string} text @returns {Promise<{ name: string, isDownload: boolean } | null>}
   */
  async function save(name, text) {
    const pick = Reflect.get(window, 'showSaveFilePicker');
    if (pick) {
      try {
        const handle = await pick({ suggestedName: name, types: [{ accept: { 'application/json': ['.json'] } }] });
        const stream = await handle.createWritable();
        await stream.write(text);
        await stream.close();
        return { name: handle.name, isDownload: false };
      } catch (error) {
        if (/** @type {Error} */ (error).name === 'AbortError') return null;
      }
    }

    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
    link.download = name;
    link.click();
    return { name, isDownload: true };
  }

  return { STATES, read, write, familyOf, finder, save };
})();
