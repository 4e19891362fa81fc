export default {
  Bold: 'Gras',
};
