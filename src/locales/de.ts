export default {
  Bold: 'Fett',
};
