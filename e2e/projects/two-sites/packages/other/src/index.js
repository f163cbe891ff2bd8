export default { roots: { theme: () => <h1>The second theme</h1> } };
