import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { EditorView, hoverTooltip, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { withPublicNames } from '../markdown/public-names.js';
import type { Language } from './language.js';

/** What the editor tells the page. Problems and types are also shown as text, for keyboards, phones and screen readers. */
export interface Listeners {
  run(): void;
  change(code: string): void;
  problems(messages: string[]): void;
  typeAtCursor(type: string): void;
}

/** Makes a CodeMirror editor that gets its errors, completions and types from the compiler. */
export function createEditor(
  parent: HTMLElement,
  code: string,
  language: Language,
  listeners: Listeners,
): EditorView {
  const problems = linter(
    async ({ state: { doc } }) => {
      const found = await language.ask('problems', doc.toString());
      listeners.problems(found.map(({ from, message }) => `Line ${doc.lineAt(from).number}: ${message}`));
      return found.map((problem) => ({ ...problem, severity: 'error' }));
    },
    { delay: 250 },
  );

  const completions = autocompletion({
    override: [
      async (context) => {
        if (!context.explicit && !context.matchBefore(/[\w.]/)) return null;
        const options = await language.ask('completions', context.state.doc.toString(), context.pos);
        return { from: context.matchBefore(/\w*/)?.from ?? context.pos, options, validFor: /^\w*$/ };
      },
    ],
  });

  const hover = hoverTooltip(async ({ state }, pos) => {
    const description = await language.ask('description', state.doc.toString(), pos);
    if (!description) return null;
    const dom = Object.assign(document.createElement('div'), { className: 'playground-type' });
    dom.textContent = `${withPublicNames(description.type)}\n\n${description.text}`.trim();
    return { pos, create: () => ({ dom }) };
  });

  const cursor = EditorView.updateListener.of(async ({ selectionSet, docChanged, state }) => {
    if (docChanged) return listeners.change(state.doc.toString());
    if (!selectionSet) return;
    const description = await language.ask('description', state.doc.toString(), state.selection.main.head);
    listeners.typeAtCursor(withPublicNames(description?.type ?? ''));
  });

  return new EditorView({
    parent,
    doc: code,
    extensions: [
      keymap.of([
        { key: 'Mod-Enter', run: () => (listeners.run(), true) },
        { key: 'Tab', run: acceptCompletion },
      ]),
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Program' }),
      [problems, completions, hover, cursor],
    ],
  });
}
