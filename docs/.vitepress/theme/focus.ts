/**
 * Moves the focus to the heading that the address names, so that Tab goes on from there after a search. It waits until
 * the search box has closed, because that hands the focus back to its button.
 */
export function focusTarget(): void {
  setTimeout(() => {
    const target = document.getElementById(location.hash.slice(1));
    target?.setAttribute('tabindex', '-1');
    target?.focus({ preventScroll: true });
  }, 50);
}
