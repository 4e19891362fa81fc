import assert from 'node:assert/strict';
import { it } from 'node:test';
import { LOCALES } from '../../src/locales/index.js';
import { allLabels } from './support/labels.js';

const labels = allLabels();
const namesIn = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

for (const [language, load] of Object.entries(LOCALES)) {
  it(`the ${language} catalogue has every label, and no others`, async () => {
    const { default: catalogue } = await load();
    const missing = labels.filter((label) => !catalogue[label]);
    const unused = Object.keys(catalogue).filter((label) => !labels.includes(label));
    assert.deepEqual({ missing, unused }, { missing: [], unused: [] });
    for (const label of labels) assert.deepEqual(namesIn(catalogue[label]), namesIn(label), label);
  });
}
