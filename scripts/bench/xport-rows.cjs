// Usage: node xport-rows.cjs FOLDER
// The yardstick R: iterates over the rows of a folder's transport files with xport-js, and prints their number.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const Library = require('xport-js').default;

async function countRows(folder) {
  let count = 0;
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.xpt'))) {
    for await (const row of new Library(join(folder, name)).read({ skipHeader: true })) count += Number(row.length > 0);
  }
  return count;
}

countRows(process.argv[2]).then(console.log);
