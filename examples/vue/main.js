import 'rich-doc-editor';
import { createApp } from 'vue/dist/vue.esm-bundler.js';

const app = createApp({ data: () => ({ body: 'one two', isLocked: false }) });
app.config.compilerOptions.isCustomElement = (tag) => tag === 'rich-doc-editor';
app.mount('#app');
