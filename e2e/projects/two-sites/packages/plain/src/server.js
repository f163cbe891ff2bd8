export default { roots: { theme: () => <h1>Not the mode's entry</h1> } };
