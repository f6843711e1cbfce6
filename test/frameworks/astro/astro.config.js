export default { devToolbar: { enabled: false }, vite: { server: { fs: { allow: ['..'] } } } };
