import urllib.request


class Client:
    def __init__(self, url):
        self.url = url

    # Returns the status code of the answer.
    def send(self, data):
        with urllib.request.urlopen(self.url, data) as answer:
            return answer.status


def main():
    client = Client("https://example.com")
    print(client.send(b"hello"))
