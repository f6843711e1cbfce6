import vue from '@vitejs/plugin-vue';

export default { base: `${process.env.BASE}/`, plugins: [vue()] };
