export default () => <p id="split">From a chunk of its own</p>;
