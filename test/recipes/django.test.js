import { testRecipe } from './recipe.js';

testRecipe('django', {
  needs: { 'python3-django': 'python3 -m django --version' },
  listening: /Starting development server/,
  photos: 'photos',
  refusal: 403,
  hasMetaToken: true,
});
