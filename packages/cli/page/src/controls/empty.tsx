import type { ComponentChildren, JSX } from 'preact';

export function Empty({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <span class="pole" />
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}
