import type { EditorView } from '@codemirror/view';
import { withBase } from 'vitepress';
import { defineComponent, h, nextTick, onMounted, onUnmounted, reactive, shallowRef } from 'vue';
import { createEditor } from './editor.js';
import { Language } from './language.js';
import { codeIn, hashOf } from './link.js';
import { PROGRAMS } from './programs.js';
import { runInSandbox } from './sandbox.js';

/** The menu's entry for the reader's own edits. It is also their key in `sessionStorage`, which lasts until the tab closes. */
const DRAFT = 'Your program';
const FROM_LINK = 'From a link';

/** The editor with its controls. A program runs only when the reader asks, and its output is only ever text. */
export default defineComponent(() => {
  const language = new Language(withBase('/playground/language.js'));
  const place = shallowRef<HTMLElement>();
  const output = shallowRef<HTMLElement>();
  const draft = shallowRef(sessionStorage.getItem(DRAFT) ?? undefined);
  const shown = reactive({
    choice: [FROM_LINK, DRAFT].find((choice) => codeOf(choice) !== undefined) ?? 'Currencies',
    notice: '',
    problems: 'The compiler is loading.',
    type: '',
    output: '',
    isRunning: false,
  });
  let editor: EditorView | undefined;
  const code = (): string => editor?.state.doc.toString() ?? '';

  function codeOf(choice: string): string | undefined {
    if (choice === FROM_LINK) return codeIn(location.hash);
    return choice === DRAFT ? draft.value : PROGRAMS[choice];
  }

  function load(choice: string): void {
    const insert = codeOf(choice);
    if (insert === undefined) return;
    select(choice);
    Object.assign(shown, { output: '', type: '' });
    editor?.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert } });
  }
  const followLink = (): void => load(FROM_LINK);

  /** Sets the menu. Leaving a link's program also takes it out of the address, or a reload would bring it back. */
  function select(choice: string): void {
    Object.assign(shown, { choice, notice: '' });
    if (choice !== FROM_LINK && location.hash) history.replaceState(history.state, '', location.pathname);
  }

  function keepEdits(text: string): void {
    if (text === codeOf(shown.choice)) return;
    draft.value = text;
    sessionStorage.setItem(DRAFT, text);
    select(DRAFT);
  }

  async function run(): Promise<void> {
    if (shown.isRunning) return;
    Object.assign(shown, { isRunning: true, output: 'The program is running.' });
    try {
      const [runtime, script] = await Promise.all([
        fetch(withBase('/playground/program.js')),
        language.ask('script', code()),
      ]);
      const lines = await runInSandbox(await runtime.text(), script);
      shown.output = lines.join('\n') || 'The program printed nothing.';
    } catch (error) {
      shown.output = String(error);
    }
    shown.isRunning = false;
    await nextTick();
    output.value?.scrollIntoView({ block: 'nearest' });
  }

  async function share(): Promise<void> {
    history.replaceState(history.state, '', hashOf(code()));
    shown.notice = 'The address of this page now holds the program.';
    try {
      await navigator.clipboard.writeText(location.href);
      shown.notice += ' It has been copied.';
    } catch {
      shown.notice += ' Copy it from the address bar.';
    }
  }

  onMounted(() => {
    if (!place.value) return;
    editor = createEditor(place.value, codeOf(shown.choice) ?? '', language, {
      run: () => void run(),
      change: keepEdits,
      problems: (messages) => (shown.problems = messages.join('\n\n') || 'The program compiles.'),
      typeAtCursor: (type) => (shown.type = type),
    });
    addEventListener('hashchange', followLink);
  });
  onUnmounted(() => {
    removeEventListener('hashchange', followLink);
    editor?.destroy();
    language.close();
  });

  const choose = ({ target }: Event): void => load((target as HTMLSelectElement).value);

  return () =>
    h('div', { class: 'playground' }, [
      h('div', { class: 'playground-controls' }, [
        h('select', { 'aria-label': 'Example', value: shown.choice, onChange: choose }, [
          h('option', { value: FROM_LINK, hidden: true }, FROM_LINK),
          h('option', { value: DRAFT, hidden: draft.value === undefined }, DRAFT),
          ...Object.keys(PROGRAMS).map((name) => h('option', { value: name }, name)),
        ]),
        h('button', { type: 'button', onClick: run }, 'Run'),
        h('button', { type: 'button', onClick: share }, 'Copy link'),
      ]),
      h('div', { role: 'status' }, shown.notice),
      h('div', { ref: place }),
      h('pre', { role: 'status', 'aria-label': 'Type at the cursor' }, shown.type),
      h('pre', { ref: output, role: 'log', 'aria-label': 'Output' }, shown.output),
      h('pre', { role: 'status', 'aria-label': 'Problems' }, shown.problems),
    ]);
});
