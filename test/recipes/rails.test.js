import { testRecipe } from './recipe.js';

testRecipe('rails', {
  needs: {
    'ruby-railties': `ruby -e 'gem "railties"'`,
    'ruby-activerecord': `ruby -e 'gem "activerecord"'`,
    'ruby-sqlite3': `ruby -e 'gem "sqlite3"'`,
    'ruby-webrick': `ruby -e 'gem "webrick"'`,
  },
  listening: /HTTPServer#start/,
  photos: 'public/photos',
  refusal: 422,
  hasMetaToken: true,
});
