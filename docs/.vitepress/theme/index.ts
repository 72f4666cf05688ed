import { defineClientComponent, inBrowser, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import { focusTarget } from './focus.js';
import { HoverCard } from './hover-card.js';
import './playground.css';
import './style.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'layout-bottom': () => h(HoverCard) }),
  enhanceApp({ app, router }) {
    app.component(
      'Playground',
      defineClientComponent(() => import('../playground/component.js')),
    );
    if (inBrowser) router.onAfterRouteChange = focusTarget;
  },
} satisfies Theme;
