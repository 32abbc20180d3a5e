import { MIGRATIONS } from '../../migrations/index.js';
import { migrate } from '../../src/store/format/migrate.js';
import { openFile } from '../../src/store/sqlite/files.js';

const connection = await openFile(process.argv[2], 'writer');
const slow = {
  async up(db) {
    await db.schema.createTable('extra').addColumn('id', 'integer').execute();
    await new Promise((resolve) => setTimeout(resolve, 500));
    console.log('applied');
  },
};
await migrate(connection, { ...MIGRATIONS, '900-slow': slow });
await connection.close();
