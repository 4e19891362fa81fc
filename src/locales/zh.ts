export default {
  Bold: '加粗',
};
