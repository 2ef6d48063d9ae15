import { testRecipe } from './recipe.js';

testRecipe('php', {
  needs: { 'php-cli': 'php --version', 'php-sqlite3': 'php --ri pdo_sqlite' },
  listening: /Development Server .* started/,
  photos: 'public/photos',
  refusal: 403,
});
