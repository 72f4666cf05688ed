import { useData } from 'vitepress';
import { type CSSProperties, defineComponent, h, onMounted, onUnmounted, shallowRef, watch } from 'vue';

const MAX_WIDTH = 560;
const MARGIN = 8;
/** With less room than this below a name, the card opens above it if there is more room there. */
const COMFORTABLE_HEIGHT = 260;

/** Shows the type and the description of the name that the reader points at or taps. */
export const HoverCard = defineComponent(() => {
  const { frontmatter } = useData();
  const name = shallowRef<HTMLElement>();
  const listeners = new AbortController();

  function close(): void {
    name.value = undefined;
  }

  function follow({ type, target }: Event): void {
    if (target instanceof Element && target.closest('.hover-card')) return;
    if (type === 'scroll' || !(target instanceof Element)) close();
    else name.value = target.closest<HTMLElement>('[data-hover]') ?? undefined;
  }

  onMounted(() => {
    const options = { capture: true, passive: true, signal: listeners.signal };
    for (const type of ['mousemove', 'click', 'scroll']) document.addEventListener(type, follow, options);
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && close(), options);
  });
  onUnmounted(() => listeners.abort());
  watch(frontmatter, close);

  return () => {
    if (!name.value) return null;
    const cards = frontmatter.value['hoverCards'] as string[] | undefined;
    return h('div', {
      class: 'hover-card',
      role: 'tooltip',
      style: placeBeside(name.value.getBoundingClientRect()),
      innerHTML: cards?.[Number(name.value.dataset['hover'])],
    });
  };
});

/** The card touches the name, so that the pointer can move onto it, and it stays inside the window. */
function placeBeside({ left, top, bottom }: DOMRect): CSSProperties {
  const { clientWidth, clientHeight } = document.documentElement;
  const width = Math.min(MAX_WIDTH, clientWidth - 2 * MARGIN);
  const roomBelow = clientHeight - bottom;
  // A card that would overflow on the right is moved left, by an amount that depends on its own width.
  const horizontal = {
    maxWidth: `${width}px`,
    transform: `translateX(min(${Math.max(MARGIN, left)}px, ${clientWidth - MARGIN}px - 100%))`,
  };
  return roomBelow < Math.min(COMFORTABLE_HEIGHT, top)
    ? { ...horizontal, bottom: `${clientHeight - top}px`, maxHeight: `${top - MARGIN}px` }
    : { ...horizontal, top: `${bottom}px`, maxHeight: `${roomBelow - MARGIN}px` };
}
