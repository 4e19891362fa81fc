import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { useBrowser } from './browser.mjs';
import { startWordPress } from './wordpress-site.mjs';

const { url, password, sql, close } = await startWordPress();
const stored = (query) => sql(query).replace(/\n$/, '');

describe('WordPress', () => {
  const browser = useBrowser();
  const submit = (button) => Promise.all([browser.page.waitForNavigation(), browser.page.click(button)]);
  after(close);

  it('stores a comment as Markdown, under a theme with overbearing styles', async () => {
    const { page } = browser;
    await page.goto(`${url}/?p=1`);
    await page.click('label[for=comment]');
    await page.keyboard.type('A **bold** remark\n- with a list');
    await page.type('#author', 'Ann');
    await page.type('#email', 'ann@example.invalid');
    const bold = await page.waitForSelector('::-p-aria([name="Bold"][role="button"])');
    assert.ok((await bold.boundingBox()).width < 60);
    assert.ok(await (await page.$('>>> [part=content] strong')).isVisible());
    await submit('#submit');
    const comment = stored(`select comment_content from site.wp_comments where comment_author = 'Ann'`);
    assert.equal(comment, 'A **bold** remark\r\n\r\n- with a list');
  });

  it('changes a post by just what was typed', async () => {
    const { page } = browser;
    const markdown = 'Title\r\n=====\r\n\r\n* one & __two__, 100% 界\r\n\r\n<div>kept</div>';
    sql(`update site.wp_posts set post_content = '${markdown}' where ID = 1`);
    await page.goto(
      `${url}/wp-login.php?redirect_to=${encodeURIComponent(`${url}/wp-admin/post.php?post=1&action=edit`)}`,
    );
    await page.$eval('#loginform', (form, pwd) => ([form.log.value, form.pwd.value] = ['admin', pwd]), password);
    await submit('#wp-submit');
    await browser.typeAfter('one', 's');
    // What WordPress's autosave and its warning about unsaved changes read.
    await browser.sees(() => window.wp.autosave.getPostData().content.includes('ones'));
    await submit('#publish');
    assert.equal(stored('select post_content from site.wp_posts where ID = 1'), markdown.replace('one', 'ones'));
  });
});
