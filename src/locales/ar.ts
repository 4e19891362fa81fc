export default {
  Bold: 'عريض',
};
