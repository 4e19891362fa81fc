export default {
  Bold: '太字',
};
