export default {
  Bold: 'Negrita',
};
