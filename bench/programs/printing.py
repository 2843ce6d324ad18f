def main():
    for i in range(1, 1200001):
        print("line", i, i % 7)


main()
