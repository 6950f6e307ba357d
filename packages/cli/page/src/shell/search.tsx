import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { MessageSummary } from '../../../src/preview/protocol.js';
import { Icon } from '../controls/icon.js';
import type { Navigation } from '../state/use-view.js';

/** Those that have every word in their token or in a document's name. */
export function matching(messages: readonly MessageSummary[], search: string): MessageSummary[] {
  const words = search.toLowerCase().split(/\s+/);
  return messages.filter(({ token, documents }) => {
    const text = `${token} ${documents.join(' ')}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** `reveal` unfolds the menu that hides the search on a narrow window. */
export function Search({ view, go, reveal }: Navigation & { reveal: (isOpen: true) => void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const jump = (event: KeyboardEvent): void => {
      const isTyping =
        event.target instanceof Element && event.target.matches('textarea, select, input:not([type=radio])');
      if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      reveal(true);
      const enter = (): void => input.current?.focus();
      input.current?.select();
      enter();
      if (document.activeElement !== input.current) requestAnimationFrame(enter);
    };
    addEventListener('keydown', jump);
    return () => removeEventListener('keydown', jump);
  }, [reveal]);
  const enterList = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    const first = document.querySelector<HTMLElement>('.entries li a');
    first?.focus();
    if (event.key === 'Enter') first?.click();
  };
  return (
    <div class="search">
      <Icon name="search" />
      <input
        ref={input}
        class="input"
        type="search"
        aria-label="Search messages"
        aria-keyshortcuts="/"
        placeholder="Search"
        spellcheck={false}
        value={view.search}
        onInput={(event) => go({ search: event.currentTarget.value }, 'typed')}
        onKeyDown={enterList}
      />
      <kbd>/</kbd>
    </div>
  );
}
