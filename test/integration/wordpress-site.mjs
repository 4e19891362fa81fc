// Starts a throwaway copy of Debian's WordPress on loopback, with its own MariaDB and the example theme.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../scripts/browsers/free-port.mjs';
import { run, scratchFolder } from './system.mjs';

const PACKAGES = ['wordpress', 'mariadb-server', 'php-cli', 'php-mysql'];

function installPackages() {
  const isInstalled = (name) => /ok installed/.test(spawnSync('dpkg-query', ['-W', '-f=${Status}', name]).stdout);
  if (PACKAGES.every(isInstalled)) return;
  const [program, ...apt] = [...(process.getuid() ? ['sudo'] : []), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  run(program, [...apt, 'update']);
  run(program, [...apt, 'install', '-y', '--no-install-recommends', ...PACKAGES]);
}

async function retry(action) {
  for (let left = 120; ; left--, await sleep(500)) {
    try {
      return await action();
    } catch (error) {
      if (!left) throw error;
    }
  }
}

const config = (socket, url) => `<?php
define('DB_NAME', 'site');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', 'localhost:${socket}');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${url}');
define('WP_SITEURL', '${url}');
define('WP_DEFAULT_THEME', 'example');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
function wp_mail() { return true; }
$table_prefix = 'wp_';
defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';`;

const installer = (password) => `
define('WP_INSTALLING', true);
require 'wp-load.php';
require 'wp-admin/includes/upgrade.php';
wp_install('Example', 'admin', 'admin@example.invalid', false, '', '${password}');
update_option('show_avatars', 0);`;

export async function startWordPress() {
  installPackages();
  const folder = scratchFolder();
  const [site, socket] = [`${folder}/site`, `${folder}/db.sock`];
  const url = `http://127.0.0.1:${await freePort()}`;
  const password = randomBytes(12).toString('hex');
  const database = ['--no-defaults', `--datadir=${folder}/db`, `--user=${userInfo().username}`];
  const sql = (query) =>
    run('mariadb', [
      '--no-defaults',
      `--socket=${socket}`,
      '-uroot',
      '-NBr',
      '--default-character-set=utf8mb4',
      '-e',
      query,
    ]);
  const children = [];
  const start = (program, args) => children.push(spawn(program, args, { stdio: 'ignore' }));
  process.prependListener('exit', () => children.forEach((child) => child.kill()));

  run('mariadb-install-db', [...database, '--auth-root-authentication-method=normal', '--skip-test-db']);
  start('/usr/sbin/mariadbd', [...database, `--socket=${socket}`, '--skip-networking']);
  run('cp', ['-rL', '/usr/share/wordpress', site]);
  cpSync('examples/wordpress', `${site}/wp-content/themes/example`, { recursive: true });
  cpSync('dist', `${site}/wp-content/themes/example/rich-doc-editor`, { recursive: true });
  writeFileSync(`${site}/wp-config.php`, config(socket, url));
  await retry(() => sql('create database site'));
  run('php', ['-r', installer(password)], { cwd: site });
  start('php', ['-S', new URL(url).host, '-t', site]);
  await retry(() => fetch(`${url}/readme.html`));

  const close = () => Promise.all(children.map((child) => child.kill() && once(child, 'exit')));
  return { url, password, sql, close };
}
